package org.yoctocfa.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  private static final String TEXT = "var café = '€';\nconsole.log(café);\n";

  @TempDir Path folder;

  private static Source read(byte[] bytes) {
    return Source.read("in", new ByteArrayInputStream(bytes));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void unicodeGivesTheCleanText(String charset, boolean marked) {
    Source source = read(((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset)));
    assertEquals(TEXT, source.text());
    assertEquals(List.of(), source.warnings());
  }

  @Test
  void windows1252GivesTheCleanTextAndAWarning() {
    Source source = read(TEXT.getBytes(Charset.forName("windows-1252")));
    assertEquals(TEXT, source.text());
    assertEquals(List.of("in: is not UTF-8, so it was read as Windows-1252"), source.warnings());
  }

  @Test
  void aStrayByteInUtf8SpoilsOnlyItself() {
    byte[] bytes = "'é€' // ?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xA9;
    assertEquals("'é€' // \uFFFD", read(bytes).text());
    assertEquals(1, read(bytes).warnings().size());
  }

  @Test
  void anEmptyFileIsAnEmptyText() {
    assertEquals("", read(new byte[0]).text());
  }

  @Test
  void binaryAndDamagedFilesAreNamed() {
    byte[] png = {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13};
    assertEquals(
        "in: is a binary file, not source text",
        assertThrows(SourceException.class, () -> read(png)).getMessage());
    byte[] cut = {(byte) 0xFF, (byte) 0xFE, 'a', 0, 'b'};
    assertTrue(
        assertThrows(SourceException.class, () -> read(cut))
            .getMessage()
            .contains("damaged UTF-16"));
  }

  @Test
  void anEndlessStreamIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            return length;
          }
        };
    assertEquals(
        "in: is too large; the limit is 64 MB",
        assertThrows(SourceException.class, () -> Source.read("in", endless)).getMessage());
  }

  @Test
  void aMissingFileIsNamed() {
    Path missing = folder.resolve("no such.js");
    assertEquals(
        missing + ": no such file",
        assertThrows(SourceException.class, () -> Source.read(missing)).getMessage());
  }

  @Test
  void aFolderMeansTheEntryOfItsPackage() throws IOException {
    assertTrue(
        assertThrows(SourceException.class, () -> Source.read(folder))
            .getMessage()
            .contains("is a folder without a package.json"));
    Files.writeString(folder.resolve("package.json"), "{\"main\": \"start\"}");
    assertTrue(
        assertThrows(SourceException.class, () -> Source.read(folder))
            .getMessage()
            .contains("names no entry file"));
    Files.writeString(folder.resolve("start.js"), "1");
    assertEquals(Optional.of(folder.resolve("start.js")), Source.read(folder).path());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'exports': './start.js'}",
        "{'exports': {'.': {'import': './start.js'}}}",
        "{'main': 'dist/unbuilt.js', 'bin': 'start.js'}",
        "{'exports': {'./part': './other.js'}, 'bin': {'tool': './start.js'}}",
        "{'name': '@scope/tool', 'bin': {'other': 'other.js', 'tool': 'start.js'}}",
        "{'scripts': {'start': 'node start --port 80'}}"
      })
  void aPackageWithoutMainStillHasAnEntry(String manifest) throws IOException {
    Files.writeString(folder.resolve("package.json"), manifest.replace('\'', '"'));
    Files.writeString(folder.resolve("start.js"), "'start'");
    Files.writeString(folder.resolve("other.js"), "'other'");
    assertEquals("'start'", Source.read(folder).text());
  }

  @Test
  void aFolderWithoutAnEntrySaysWhatWasLookedFor() throws IOException {
    Files.writeString(
        folder.resolve("package.json"),
        "{\"main\": \"dist/a.js\", \"bin\": {\"a\": \"a\", \"b\": \"b\"}, \"scripts\": {\"start\": \"vite\"}}");
    assertEquals(
        List.of(
            "  main: no such file as dist/a.js",
            "  index.js: no such file",
            "  exports: not given",
            "  bin: has several commands, a, b",
            "  scripts.start: is not of the form node FILE"),
        assertThrows(SourceException.class, () -> Source.read(folder))
            .getMessage()
            .lines()
            .skip(1)
            .toList());
  }

  @Test
  void theCaseOfAnExtensionDoesNotCount() {
    assertEquals(Language.YOCTO, Language.ofFile("ID.YOCTO"));
    assertEquals(Language.JS, Language.ofFile("YOCTO"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\u2028"})
  void everyLineEndingGivesTheSamePlace(String end) {
    SourceException error =
        assertThrows(
            SourceException.class,
            () -> Program.parse("#!/usr/bin/env node" + end + "a;" + end + "b c" + end));
    assertEquals("[text]:3:3: SyntaxError: Unexpected 'c'\nb c\n  ^", error.getMessage());
  }

  @Test
  void aLongLineIsTrimmedAroundTheCaret() {
    Source source = Source.of("t", "a".repeat(5000) + "!" + "b".repeat(5000));
    assertEquals(
        "..." + "a".repeat(80) + "!" + "b".repeat(39) + "...\n" + " ".repeat(83) + "^",
        new Place(source, 5000, 5001).excerpt());
  }

  @Test
  void theCaretAllowsForTabsAndWideCharactersAndControlsAreHidden() {
    assertEquals("\t字\uFFFDx\n\t   ^", new Place(Source.of("t", "\t字\u001bx"), 3, 4).excerpt());
  }
}
