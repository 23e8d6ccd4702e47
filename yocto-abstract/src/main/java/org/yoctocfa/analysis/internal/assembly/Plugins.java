package org.yoctocfa.analysis.internal.assembly;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import org.yoctocfa.analysis.ContextPolicy;
import org.yoctocfa.analysis.Part;
import org.yoctocfa.analysis.PluginException;

/** Finds the parts that a jar declares as services. */
public final class Plugins {
  private Plugins() {}

  /**
   * The parts of each jar, or folder of classes. All share one class loader, so that one may be a
   * library for the others; it stays open for as long as the parts are used.
   */
  public static Map<Path, List<Part>> load(List<Path> jars) {
    Map<Path, List<Part>> found = new LinkedHashMap<>();
    List<Path> distinct = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      if (seen.add(jar.toAbsolutePath().normalize())) {
        urls.add(locate(jar));
        distinct.add(jar);
      }
    }
    ClassLoader classes = new URLClassLoader(urls.toArray(new URL[0]), Part.class.getClassLoader());
    boolean any = false;
    for (int i = 0; i < urls.size(); i++) {
      Path jar = distinct.get(i);
      List<Part> parts = services(jar, new Declarations(urls.get(i), classes));
      any |= !parts.isEmpty();
      found.put(jar, parts);
    }
    if (!any) {
      throw new PluginException(
          "plug-in "
              + jars.get(0)
              + ": declares no part; name its class in a file such as META-INF/services/"
              + ContextPolicy.class.getName());
    }
    return found;
  }

  private static URL locate(Path jar) {
    if (!Files.exists(jar)) {
      throw new PluginException("plug-in " + jar + ": no such file");
    }
    try {
      if (!Files.isDirectory(jar)) {
        new JarFile(jar.toFile()).close();
      }
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new PluginException("plug-in " + jar + ": cannot be read as a jar", e);
    }
  }

  private static List<Part> services(Path jar, ClassLoader loader) {
    List<Part> parts = new ArrayList<>();
    try {
      for (Kind kind : Kind.values()) {
        for (Part part : ServiceLoader.load(kind.type(), loader)) {
          parts.add(part);
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      String cause = e.getCause() == null ? "" : ": " + e.getCause();
      throw new PluginException("plug-in " + jar + ": " + e.getMessage() + cause, e);
    }
    return parts;
  }

  /** Loads the classes of all plug-ins, but shows the service files of only one. */
  private static final class Declarations extends URLClassLoader {
    Declarations(URL jar, ClassLoader classes) {
      super(new URL[] {jar}, classes);
    }

    @Override
    public java.util.Enumeration<URL> getResources(String name) throws IOException {
      return findResources(name);
    }
  }
}
