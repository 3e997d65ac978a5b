package dev.nlspec.testing;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares a listing of {@code javap -public} with today's classes. */
public final class JavaSignatures {
  private static final Pattern TYPE =
      Pattern.compile("public ((?:\\w+ )*)(class|interface) ([\\w.$]+)(.*) \\{");

  private JavaSignatures() {}

  /** Returns each type and member of the listing that code compiled against it would miss. */
  public static List<String> missing(List<String> listing) {
    List<String> missing = new ArrayList<>();
    String owner = "";
    Set<String> members = Set.of();
    for (String line : listing) {
      Matcher declaration = TYPE.matcher(line);
      if (declaration.matches()) {
        owner = declaration.group(3);
        try {
          Class<?> type = Class.forName(owner, false, JavaSignatures.class.getClassLoader());
          members = members(type);
          if (!isDeclaredAs(type, declaration)) {
            missing.add(line);
          }
        } catch (ClassNotFoundException e) {
          members = Set.of();
          missing.add(line);
        }
      } else if (!line.equals("}") && !members.contains(line.strip().replace(", ", ","))) {
        missing.add(owner + ":" + line);
      }
    }
    return missing;
  }

  private static boolean isDeclaredAs(Class<?> type, Matcher declaration) {
    List<String> words = splitOutsideBrackets(declaration.group(4).replace(", ", ","));
    String modifiers = declaration.group(1);
    int now = type.getModifiers();
    return Modifier.isPublic(now)
        && type.isInterface() == declaration.group(2).equals("interface")
        && (!Modifier.isFinal(now) || modifiers.contains("final"))
        && (!Modifier.isAbstract(now) || type.isInterface() || modifiers.contains("abstract"))
        && words.get(0).equals(variables(type.getTypeParameters()))
        && supertypes(type)
            .map(JavaSignatures::name)
            .toList()
            .containsAll(
                words.stream().skip(1).filter(w -> !w.matches("extends|implements")).toList());
  }

  private static List<String> splitOutsideBrackets(String text) {
    List<String> words = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '<' || c == '>') {
        depth += c == '<' ? 1 : -1;
      } else if (depth == 0 && (c == ' ' || c == ',')) {
        words.add(text.substring(start, i));
        start = i + 1;
      }
    }
    words.add(text.substring(start));
    return words;
  }

  private static Stream<Type> supertypes(Type type) {
    Class<?> raw = (Class<?>) (type instanceof ParameterizedType p ? p.getRawType() : type);
    return Stream.concat(
            Stream.ofNullable(raw.getGenericSuperclass()), Stream.of(raw.getGenericInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
  }

  /** Returns every line of a listing that the public members, inherited ones too, satisfy. */
  private static Set<String> members(Class<?> type) {
    Set<String> lines = new HashSet<>();
    for (Constructor<?> constructor : type.getConstructors()) {
      lines.add("public " + signature(constructor, type.getName()));
    }
    for (Field field : type.getFields()) {
      String rest = name(field.getGenericType()) + " " + field.getName() + ";";
      lines.add(Modifier.toString(field.getModifiers()) + " " + rest);
    }
    for (Method method : type.getMethods()) {
      String rest = signature(method, name(method.getGenericReturnType()) + " " + method.getName());
      satisfiedModifiers(method).forEach(words -> lines.add("public " + words + rest));
    }
    return lines;
  }

  /** A method may gain a body or stop being final, and not the other way round. */
  private static List<String> satisfiedModifiers(Method method) {
    int now = method.getModifiers();
    if (Modifier.isStatic(now)) {
      return List.of("static ", "static final ");
    }
    if (Modifier.isAbstract(now)) {
      return List.of("abstract ");
    }
    return Modifier.isFinal(now)
        ? List.of("final ")
        : List.of("", "final ", "default ", "abstract ", "synchronized ");
  }

  private static String signature(Executable member, String head) {
    String parameters = names(member.getGenericParameterTypes(), ",");
    String thrown = names(member.getGenericExceptionTypes(), ",");
    return "%s %s(%s)%s;"
        .formatted(
            variables(member.getTypeParameters()),
            head,
            member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters,
            thrown.isEmpty() ? "" : " throws " + thrown)
        .strip();
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(v -> v.getName() + " extends " + names(v.getBounds(), " & "))
            .map(text -> text.replaceFirst(" extends java.lang.Object$", ""))
            .collect(joining(",", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(JavaSignatures::name).collect(joining(separator));
  }

  private static String name(Type type) {
    return type.getTypeName().replace(", ", ",");
  }
}
