package org.weberbound.internal.tuning;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import org.weberbound.InvalidInputException;

/**
 * Overrides a policy's parameters from system properties. The component {@code patience} of {@code
 * BranchingParameters} is {@code weber.branching.patience}. Parameters steer the search only: no
 * rounding margin is among them, so no setting can make a bound wrong.
 */
public final class Tuning {
  private Tuning() {}

  /** Returns the defaults with whatever the system properties override. */
  public static <T extends Record> T of(T defaults) {
    return of(defaults, System.getProperties());
  }

  static <T extends Record> T of(T defaults, Properties properties) {
    String policy = defaults.getClass().getSimpleName().replace("Parameters", "");
    String prefix = "weber." + policy.toLowerCase(Locale.ROOT) + ".";
    Set<String> unused = new TreeSet<>();
    for (String name : properties.stringPropertyNames()) {
      if (name.startsWith(prefix)) {
        unused.add(name);
      }
    }
    if (unused.isEmpty()) {
      return defaults;
    }
    try {
      return overridden(defaults, prefix, properties, unused);
    } catch (InvocationTargetException refused) {
      throw new InvalidInputException(
          prefix + "*: " + refused.getTargetException().getMessage(), refused);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot set " + prefix + "*", e);
    }
  }

  @SuppressWarnings("unchecked") // The constructor is that of the defaults' own class.
  private static <T extends Record> T overridden(
      T defaults, String prefix, Properties properties, Set<String> unused)
      throws ReflectiveOperationException {
    RecordComponent[] components = defaults.getClass().getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] values = new Object[components.length];
    for (int k = 0; k < components.length; k++) {
      String name = prefix + components[k].getName();
      types[k] = components[k].getType();
      var accessor = components[k].getAccessor();
      accessor.setAccessible(true);
      values[k] =
          unused.remove(name)
              ? parsed(name, properties.getProperty(name), types[k])
              : accessor.invoke(defaults);
    }
    if (!unused.isEmpty()) {
      throw new InvalidInputException("no such parameter: " + String.join(", ", unused));
    }
    Constructor<?> canonical = defaults.getClass().getDeclaredConstructor(types);
    canonical.setAccessible(true);
    return (T) canonical.newInstance(values);
  }

  private static Object parsed(String name, String text, Class<?> type) {
    try {
      return switch (type.getName()) {
        case "int" -> (Object) Integer.valueOf(text);
        case "long" -> (Object) Long.valueOf(text);
        case "float" -> (Object) Float.valueOf(text);
        case "double" -> (Object) Double.valueOf(text);
        default -> throw new InvalidInputException(name + " is not a number to tune");
      };
    } catch (NumberFormatException e) {
      throw new InvalidInputException(name + ": " + text + " is not of type " + type, e);
    }
  }
}
