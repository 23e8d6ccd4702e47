@echo off
rem Starts Yocto-CFA. JAVA_HOME picks the Java, and YOCTO_OPTS gives it options such as -Xmx8g.
setlocal

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%java%" goto missing) else (where /q java || goto missing)

rem A heap of 4 GB, or less on a small machine. The JVM's own warnings must stay out of results.
"%java%" -XX:MaxRAMPercentage=75 -XX:ErgoHeapSizeLimit=4g -Xlog:disable %YOCTO_OPTS% -cp "%~dp0..\lib\*" org.yoctocfa.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo yocto: needs Java 17 or later, but found none; JAVA_HOME can name one 1>&2
exit /b 2
