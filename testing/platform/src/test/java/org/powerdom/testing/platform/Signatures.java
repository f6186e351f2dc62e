package org.powerdom.testing.platform;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What other code can see of a type, as lines of text. */
final class Signatures {
  private static final List<String> IMPLIED =
      List.of("equals", "hashCode", "toString", "values", "valueOf");

  private Signatures() {}

  /** The type's declaration and then its members; nothing if the type is hidden. */
  static List<String> of(Class<?> type) {
    List<String> lines = new ArrayList<>();
    if (!isVisible(type)) {
      return lines;
    }
    StringBuilder header = new StringBuilder(declaration(type));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*|annotation.*)"))
        .forEach(name -> header.append(" : ").append(name));
    lines.add(header.toString());
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> !member.isSynthetic() && !IMPLIED.contains(member.getName()))
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .map(member -> "  " + declaration(member).replace(type.getName() + ".", ""))
        .sorted()
        .forEach(lines::add);
    return lines;
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return Modifier.isPublic(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  /** Only newer Javas print whether a type is sealed. */
  private static String declaration(Class<?> type) {
    String plain = type.toGenericString().replaceFirst("(non-)?sealed ", "");
    return type.isSealed() ? plain.replaceFirst("(class|interface) ", "sealed $0") : plain;
  }

  private static String declaration(Member member) {
    return member instanceof Field field
        ? field.toGenericString()
        : ((Executable) member).toGenericString();
  }
}
