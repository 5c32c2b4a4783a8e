package org.qteig.solver.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.qteig.api.spi.Strategy;

/**
 * Loads the strategies of a directory of jars. It reads the declarations itself, because {@code
 * ServiceLoader} ignores the descriptor of a jar outside a module layer, a layer refuses many a
 * plain dependency jar, and neither says which jar is at fault.
 */
public final class PluginDirectory {
  private record Declaration(Service<?> service, String className) {}

  private PluginDirectory() {}

  public static void load(Path directory, BiConsumer<Service<?>, Strategy> sink) {
    List<Path> jars = jarsIn(directory);
    List<Set<Declaration>> declared = jars.stream().map(PluginDirectory::declarations).toList();
    if (!jars.isEmpty() && declared.stream().allMatch(Set::isEmpty)) {
      throw new PluginFailure(
          String.format(
              "no jar in %s declares a strategy in module-info or under META-INF/services: %s",
              directory, jars.stream().map(Path::getFileName).toList()));
    }
    for (int k = 0; k < jars.size(); k++) {
      if (!declared.get(k).isEmpty()) {
        ClassLoader loader = loader(jars.get(k), jars);
        for (Declaration declaration : declared.get(k)) {
          sink.accept(declaration.service(), create(declaration, loader, jars.get(k)));
        }
      }
    }
  }

  private static List<Path> jarsIn(Path directory) {
    if (!Files.isDirectory(directory)) {
      throw new PluginFailure(
          "the plugin directory "
              + directory
              + (Files.exists(directory) ? " is not a directory" : " does not exist"));
    }
    try (Stream<Path> files = Files.list(directory)) {
      // macOS leaves a hidden "._name.jar" beside a copied file.
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .filter(file -> !file.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw PluginFailure.blaming("the plugin directory " + directory + " cannot be read", e);
    }
  }

  private static Set<Declaration> declarations(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new PluginFailure("the plugin " + path + " is not a jar file");
    }
    try (JarFile jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
      Set<Declaration> found = new LinkedHashSet<>();
      Set<ModuleDescriptor.Provides> provides = provides(jar);
      for (Service<?> service : Service.ALL) {
        List<String> names = new ArrayList<>(serviceFile(jar, service));
        provides.stream()
            .filter(clause -> clause.service().equals(service.type.getName()))
            .forEach(clause -> names.addAll(clause.providers()));
        names.forEach(name -> found.add(new Declaration(service, name)));
      }
      return found;
    } catch (IOException | InvalidModuleDescriptorException e) {
      throw PluginFailure.blaming("the plugin " + path + " is not a readable jar", e);
    }
  }

  private static Set<ModuleDescriptor.Provides> provides(JarFile jar) throws IOException {
    JarEntry entry = jar.getJarEntry("module-info.class");
    if (entry == null) {
      return Set.of();
    }
    try (InputStream in = jar.getInputStream(entry)) {
      return ModuleDescriptor.read(in).provides();
    }
  }

  private static List<String> serviceFile(JarFile jar, Service<?> service) throws IOException {
    JarEntry entry = jar.getJarEntry("META-INF/services/" + service.type.getName());
    if (entry == null) {
      return List.of();
    }
    try (InputStream in = jar.getInputStream(entry)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.replaceAll("\\x{FEFF}|#.*", "").strip())
          .filter(line -> !line.isEmpty())
          .toList();
    }
  }

  /** Puts the plugin's own jar first, so that its classes win over another plugin's. */
  private static ClassLoader loader(Path own, List<Path> jars) {
    URL[] urls =
        Stream.concat(Stream.of(own), jars.stream())
            .distinct()
            .map(PluginDirectory::url)
            .toArray(URL[]::new);
    return new URLClassLoader(urls, new ApiOnly());
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw PluginFailure.blaming("the plugin " + jar + " has no URL", e);
    }
  }

  private static Strategy create(Declaration declaration, ClassLoader loader, Path jar) {
    try {
      Object instance =
          ContextLoader.with(
              loader, () -> instance(Class.forName(declaration.className(), true, loader)));
      return declaration.service().type.cast(Objects.requireNonNull(instance, "no instance"));
    } catch (Throwable e) {
      throw PluginFailure.blaming(
          String.format(
              "the plugin %s cannot create its %s %s",
              jar, declaration.service().noun, declaration.className()),
          e);
    }
  }

  /** Follows the rule for modules: a static {@code provider()}, or else the constructor. */
  private static Object instance(Class<?> type) throws ReflectiveOperationException {
    for (Method method : type.getMethods()) {
      if (method.getName().equals("provider")
          && method.getDeclaringClass() == type
          && method.getParameterCount() == 0
          && Modifier.isStatic(method.getModifiers())) {
        return method.invoke(null);
      }
    }
    return type.getConstructor().newInstance();
  }

  /** Hides qteig's libraries from plugins, which may then bring other versions of them. */
  private static final class ApiOnly extends ClassLoader {
    ApiOnly() {
      super(ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!name.startsWith("org.qteig.api.")) {
        throw new ClassNotFoundException(name);
      }
      return Class.forName(name, false, Strategy.class.getClassLoader());
    }
  }
}
