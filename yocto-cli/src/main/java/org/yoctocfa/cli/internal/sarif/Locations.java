package org.yoctocfa.cli.internal.sarif;

import com.google.common.net.UrlEscapers;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Map;
import org.yoctocfa.cli.internal.report.ProjectFiles;
import org.yoctocfa.cli.internal.text.Json;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/** Places as SARIF locations. A CI service finds a file by its real path within the repository. */
final class Locations {
  private static final String BASE_ID = "%SRCROOT%";

  private final Path here = ProjectFiles.real(Path.of(""));
  private final Path base;
  private final Map<Source, Object> artifacts = new IdentityHashMap<>();

  /** Paths start at the current folder if it holds the entry, and otherwise at its repository. */
  Locations(Source entry, ProjectFiles files) {
    Path file = entry.path().map(ProjectFiles::real).orElse(here);
    base = file.startsWith(here) ? here : repositoryOf(file, files.root().orElse(here));
  }

  private static Path repositoryOf(Path file, Path otherwise) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return folder;
      }
    }
    return otherwise;
  }

  /** Tells a run where its paths start, unless that is the current folder. */
  void describeBase(Map<String, Object> run) {
    if (!base.equals(here)) {
      run.put(
          "originalUriBaseIds",
          Json.object(BASE_ID, Json.object("uri", base.toUri().toASCIIString())));
    }
  }

  Map<String, Object> of(Place place) {
    Place end = new Place(place.source(), place.end(), place.end());
    Object region =
        Json.object(
            "startLine", place.line(),
            "startColumn", place.column(),
            "endLine", end.line(),
            "endColumn", end.column());
    Object artifact = artifacts.computeIfAbsent(place.source(), this::artifact);
    return Json.object(
        "physicalLocation", Json.object("artifactLocation", artifact, "region", region));
  }

  private Object artifact(Source source) {
    if (source.path().isEmpty()) {
      return Json.object("uri", escape(source.name()));
    }
    Path path = ProjectFiles.real(source.path().get());
    if (!path.startsWith(base)) {
      return Json.object("uri", path.toUri().toASCIIString());
    }
    String uri = escape(base.relativize(path).toString().replace(File.separatorChar, '/'));
    return base.equals(here)
        ? Json.object("uri", uri)
        : Json.object("uri", uri, "uriBaseId", BASE_ID);
  }

  private static String escape(String path) {
    return UrlEscapers.urlPathSegmentEscaper().escape(path).replace("%2F", "/").replace(":", "%3A");
  }
}
