package org.purelog.primitive;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.regexp.NativeRegExp;
import org.mozilla.javascript.regexp.RegExpImpl;

/**
 * A regular expression compiled by Rhino. Its public interface gives the text of a group but not
 * the offsets, so the matcher beneath is called by reflection; a test holds the names used here.
 */
final class RhinoPattern {
  private static final Class<?> COMPILED = type("RECompiled");
  private static final Class<?> STATE = type("REGlobalData");
  private static final Field GROUP_COUNT = field(COMPILED, "parenCount");
  private static final Field GROUP_NAMES = field(COMPILED, "namedCaptureGroups");
  private static final Field SKIPPED = field(STATE, "skipped");
  private static final Field END = field(STATE, "cp");
  private static final Method GROUP_START = method(STATE, "parensIndex");
  private static final Method GROUP_LENGTH = method(STATE, "parensLength");
  private static final Method MATCH = method(NativeRegExp.class, "matchRegExp");
  private static final Constructor<?> NEW_STATE = open(STATE.getDeclaredConstructors()[0]);

  private final Object compiled;

  RhinoPattern(String source, String flags) {
    compiled = Rhino.run(context -> new RegExpImpl().compileRegExp(context, source, flags));
  }

  /** The name of each group from 1 on, or the empty string. */
  List<String> groupNames() {
    try {
      String[] names = new String[GROUP_COUNT.getInt(compiled)];
      Arrays.fill(names, "");
      if (GROUP_NAMES.get(compiled) instanceof Map<?, ?> groups) {
        for (Map.Entry<?, ?> entry : groups.entrySet()) {
          for (Object group : (List<?>) entry.getValue()) {
            names[(Integer) group] = (String) entry.getKey();
          }
        }
      }
      return List.of(names);
    } catch (IllegalAccessException error) {
      throw changed(error);
    }
  }

  /** The start and end of the match and of each group, -1 where unset; null without a match. */
  int @Nullable [] match(String text, int index) {
    return Rhino.<int @Nullable []>run(context -> match(context, text, index));
  }

  private int @Nullable [] match(Context context, String text, int index) {
    try {
      Object state = NEW_STATE.newInstance();
      if (!(Boolean)
          MATCH.invoke(null, context, state, compiled, text, index, text.length(), false)) {
        return null;
      }
      int groups = GROUP_COUNT.getInt(compiled);
      int[] offsets = new int[2 * groups + 2];
      offsets[0] = index + SKIPPED.getInt(state);
      offsets[1] = END.getInt(state);
      for (int group = 0; group < groups; group++) {
        int start = (Integer) GROUP_START.invoke(state, group);
        offsets[2 * group + 2] = start;
        offsets[2 * group + 3] =
            start < 0 ? -1 : start + (Integer) GROUP_LENGTH.invoke(state, group);
      }
      return offsets;
    } catch (InvocationTargetException error) {
      throw error.getCause() instanceof RuntimeException cause ? cause : changed(error);
    } catch (ReflectiveOperationException error) {
      throw changed(error);
    }
  }

  private static Class<?> type(String name) {
    try {
      return Class.forName(NativeRegExp.class.getPackageName() + "." + name);
    } catch (ClassNotFoundException error) {
      throw changed(error);
    }
  }

  private static Field field(Class<?> owner, String name) {
    try {
      return open(owner.getDeclaredField(name));
    } catch (NoSuchFieldException error) {
      throw changed(error);
    }
  }

  private static Method method(Class<?> owner, String name) {
    for (Method method : owner.getDeclaredMethods()) {
      if (method.getName().equals(name)) {
        return open(method);
      }
    }
    throw changed(new NoSuchMethodException(name));
  }

  private static <T extends AccessibleObject> T open(T member) {
    member.setAccessible(true);
    return member;
  }

  private static IllegalStateException changed(Exception cause) {
    return new IllegalStateException("this version of Rhino has another matcher", cause);
  }
}
