import static java.util.stream.Collectors.joining;

import java.io.*;
import java.lang.classfile.*;
import java.lang.classfile.attribute.*;
import java.lang.constant.*;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.nio.file.FileSystem;
import java.util.*;
import java.util.function.Function;

/**
 * Prints one line of JSON for each class of some jars and JDK modules. It reads class files and
 * loads nothing, so a class whose optional dependencies are absent is read like any other, and
 * members come in source order. Usage: java ReadClasses.java CLASSPATH MODULE...
 */
public class ReadClasses {
  static final int SUPER = 0x20, BRIDGE = 0x40, SYNTHETIC = 0x1000;
  /** Of two jars with one class, the first counts. */
  static final Set<String> SEEN = new HashSet<>();
  static final PrintStream OUT =
      new PrintStream(new BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);

  public static void main(String[] args) throws IOException {
    for (String jar : args[0].split(File.pathSeparator)) {
      try (FileSystem zip = FileSystems.newFileSystem(Path.of(jar))) {
        readAll(zip.getPath("/"), jar);
      }
    }
    FileSystem jdk = FileSystems.getFileSystem(URI.create("jrt:/"));
    for (int i = 1; i < args.length; i++) {
      for (String root : List.of("java", "javax", "org")) {
        readAll(jdk.getPath("/modules", args[i], root), args[i]);
      }
    }
    OUT.flush();
  }

  static void readAll(Path root, String from) throws IOException {
    if (!Files.exists(root)) return;
    try (var paths = Files.walk(root)) {
      for (Path path : paths.toList()) {
        // Skips anonymous and local classes, package-info, module-info and META-INF.
        String name = path.toString();
        if (!name.endsWith(".class") || name.matches(".*(\\$\\d|-).*")) continue;
        if (SEEN.add(name)) OUT.println(describe(ClassFile.of().parse(Files.readAllBytes(path)), from));
      }
    }
  }

  static String describe(ClassModel type, String from) {
    var nesting = type.findAttribute(Attributes.innerClasses()).stream()
        .flatMap(attribute -> attribute.classes().stream())
        .filter(inner -> inner.outerClass().isPresent())
        .toList();
    var self = nesting.stream().filter(inner -> inner.innerClass().equals(type.thisClass())).findAny();
    var signature = type.findAttribute(Attributes.signature()).map(SignatureAttribute::asClassSignature);
    return object(
        "name", quote(name(type.thisClass().asSymbol())),
        "from", quote(from),
        "modifiers", self.map(InnerClassInfo::flagsMask).orElse(type.flags().flagsMask() & ~SUPER),
        "enclosing", self.map(inner -> quote(name(inner.outerClass().get().asSymbol()))).orElse(null),
        "superclass", signature.map(each -> type(each.superclassSignature()))
            .or(() -> type.superclass().map(each -> type(each.asSymbol()))).orElse(null),
        "interfaces", signature.map(each -> list(each.superinterfaceSignatures(), ReadClasses::type))
            .orElse(list(type.interfaces(), each -> type(each.asSymbol()))),
        "variables", variables(signature.map(ClassSignature::typeParameters).orElse(List.of())),
        "annotations", annotations(type),
        "fields", list(type.fields().stream()
            .filter(field -> (field.flags().flagsMask() & SYNTHETIC) == 0).toList(), ReadClasses::field),
        "methods", list(type.methods().stream()
            .filter(method -> (method.flags().flagsMask() & (SYNTHETIC | BRIDGE)) == 0).toList(),
            ReadClasses::method));
  }

  static String field(FieldModel field) {
    return object(
        "name", quote(field.fieldName().stringValue()),
        "modifiers", field.flags().flagsMask(),
        "type", field.findAttribute(Attributes.signature())
            .map(each -> type(each.asTypeSignature())).orElse(type(field.fieldTypeSymbol())),
        "annotations", annotations(field),
        "value", field.findAttribute(Attributes.constantValue())
            .map(each -> constant(each.constant().constantValue(), field.fieldType().charAt(0)))
            .orElse(null));
  }

  static String method(MethodModel method) {
    MethodSignature erased = MethodSignature.of(method.methodTypeSymbol());
    // The signature of an inner class's or enum's constructor omits the implicit parameters.
    MethodSignature signature = method.findAttribute(Attributes.signature())
        .map(SignatureAttribute::asMethodSignature)
        .filter(each -> each.arguments().size() == erased.arguments().size())
        .orElse(erased);
    return object(
        "name", quote(method.methodName().stringValue()),
        "modifiers", method.flags().flagsMask(),
        "type", type(signature.result()),
        "parameters", list(signature.arguments(), ReadClasses::type),
        "names", method.findAttribute(Attributes.methodParameters())
            .map(MethodParametersAttribute::parameters)
            .filter(all -> all.stream().allMatch(each -> each.name().isPresent()))
            .map(all -> list(all, each -> quote(each.name().get().stringValue()))).orElse(null),
        "variables", variables(signature.typeParameters()),
        "thrown", list(method.findAttribute(Attributes.exceptions())
            .map(ExceptionsAttribute::exceptions).orElse(List.of()), each -> type(each.asSymbol())),
        "annotations", annotations(method),
        "parameterAnnotations", method.findAttribute(Attributes.runtimeVisibleParameterAnnotations())
            .map(all -> list(all.parameterAnnotations(), each -> list(each, ReadClasses::annotation)))
            .orElse(null),
        "value", method.findAttribute(Attributes.annotationDefault())
            .map(each -> value(each.defaultValue())).orElse(null));
  }

  static String variables(List<Signature.TypeParam> variables) {
    return list(variables, variable -> {
      List<String> parts = new ArrayList<>(List.of(quote(variable.identifier())));
      variable.classBound().ifPresent(bound -> parts.add(type(bound)));
      variable.interfaceBounds().forEach(bound -> parts.add(type(bound)));
      return list(parts, part -> part);
    });
  }

  static String annotations(AttributedElement element) {
    return list(element.findAttribute(Attributes.runtimeVisibleAnnotations())
        .map(RuntimeVisibleAnnotationsAttribute::annotations).orElse(List.of()), ReadClasses::annotation);
  }

  static String annotation(Annotation annotation) {
    return object(
        "annotation", type(annotation.classSymbol()),
        "values", annotation.elements().stream()
            .map(each -> quote(each.name().stringValue()) + ":" + value(each.value()))
            .collect(joining(",", "{", "}")));
  }

  static String value(AnnotationValue value) {
    return switch (value) {
      case AnnotationValue.OfArray array -> list(array.values(), ReadClasses::value);
      case AnnotationValue.OfAnnotation nested -> annotation(nested.annotation());
      case AnnotationValue.OfClass literal -> object("class", type(literal.classSymbol()));
      case AnnotationValue.OfEnum constant ->
          object("enum", type(constant.classSymbol()), "name", quote(constant.constantName().stringValue()));
      case AnnotationValue.OfConstant constant -> constant(constant.resolvedValue(), ' ');
    };
  }

  /** A class file keeps a boolean or char field's constant as an int. */
  static String constant(Object value, char descriptor) {
    return switch (value) {
      case Integer number when descriptor == 'Z' -> String.valueOf(number != 0);
      case Integer number when descriptor == 'C' -> quote(String.valueOf((char) number.intValue()));
      case Long number -> object("long", quote(number.toString()));
      case Number number when !Double.isFinite(number.doubleValue()) -> object("double", quote(number.toString()));
      case Float number -> String.valueOf(number.doubleValue());
      case Number number -> number.toString();
      case Boolean flag -> flag.toString();
      default -> quote(value.toString());
    };
  }

  static String type(ClassDesc type) {
    return type(Signature.of(type));
  }

  static String type(Signature type) {
    return quote(text(type));
  }

  /** The notation of docs/catalogue.md, with names in full. */
  static String text(Signature type) {
    return switch (type) {
      case Signature.BaseTypeSig base -> ClassDesc.ofDescriptor(base.signatureString()).displayName();
      case Signature.ArrayTypeSig array -> "[" + text(array.componentSignature());
      case Signature.TypeVarSig variable -> "'" + variable.identifier();
      case Signature.ClassTypeSig named -> name(named.classDesc()) + (named.typeArgs().isEmpty() ? ""
          : named.typeArgs().stream().map(ReadClasses::text).collect(joining(",", "<", ">")));
    };
  }

  static String text(Signature.TypeArg argument) {
    if (!(argument instanceof Signature.TypeArg.Bounded bounded)) return "?";
    return switch (bounded.wildcardIndicator()) {
      case NONE -> "";
      case EXTENDS -> "+";
      case SUPER -> "-";
    } + text(bounded.boundType());
  }

  static String name(ClassDesc type) {
    String descriptor = type.descriptorString();
    return descriptor.substring(1, descriptor.length() - 1).replace('/', '.');
  }

  static <T> String list(List<T> items, Function<T, String> json) {
    return items.stream().map(json).collect(joining(",", "[", "]"));
  }

  /** Keys and JSON values in turn; a null value is left out. */
  static String object(Object... pairs) {
    StringJoiner json = new StringJoiner(",", "{", "}");
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i + 1] != null) json.add("\"" + pairs[i] + "\":" + pairs[i + 1]);
    }
    return json.toString();
  }

  static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      json.append(c < ' ' || c > '~' || c == '"' || c == '\\' ? "\\u%04x".formatted((int) c) : c);
    }
    return json.append('"').toString();
  }
}
