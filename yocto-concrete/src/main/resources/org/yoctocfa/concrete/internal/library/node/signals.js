// What other processes may send to this one. A run gets nothing, and an analysis allows for all.

function hearFromOutside() {
  // With each name spelled out, an analysis finds the listeners of signals and no others.
  const signals = [
    "SIGHUP", "SIGINT", "SIGQUIT", "SIGILL", "SIGTRAP", "SIGABRT", "SIGIOT", "SIGBUS", "SIGFPE", "SIGUSR1",
    "SIGSEGV", "SIGUSR2", "SIGPIPE", "SIGALRM", "SIGTERM", "SIGCHLD", "SIGSTKFLT", "SIGCONT", "SIGTSTP",
    "SIGTTIN", "SIGTTOU", "SIGURG", "SIGXCPU", "SIGXFSZ", "SIGVTALRM", "SIGPROF", "SIGWINCH", "SIGIO",
    "SIGPOLL", "SIGPWR", "SIGSYS", "SIGINFO", "SIGLOST", "SIGBREAK",
  ];
  const signal = $ownValue(signals, $native.anyNumber());
  if (isListening(signal)) runJob(() => process.emit(signal, signal, $native.anyNumber()));
  if (isListening("message")) runJob(() => process.emit("message", JSON.parse($native.anyString()), undefined));
  if (isListening("disconnect")) runJob(() => process.emit("disconnect"));
}
