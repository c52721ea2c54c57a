package org.purelog.scheme;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.passes.Passes;
import org.purelog.models.Behaviour;
import org.purelog.models.ModelTable;
import org.purelog.primitive.PrimitiveError;
import org.purelog.primitive.scheme.SchemeLeaves;
import org.purelog.primitive.scheme.SchemeValues;

/** The library is expanded on demand, so a slip in a rare procedure would show only there. */
class SchemeLibraryTest {
  @Test
  void everyProcedureHasCodeOrIsComputed() {
    SchemeLibrary library = new SchemeLibrary(ModelTable.load(List.of()));
    for (String name : library.names()) {
      String id = SchemeLeaves.PREFIX + name;
      if (Objects.requireNonNull(library.object(id)).behaviour() instanceof Behaviour.Leaf) {
        assertComputed(id);
        continue;
      }
      Code code = library.lower(id);
      assertTrue(Passes.refine(code).size() > 0, name);
      for (Constant constant : code.constants()) {
        if (constant instanceof Constant.Builtin(String used)) {
          assertNotNull(library.object(used), used);
        }
      }
    }
  }

  /** A leaf that nothing computes would stop the run with another exception. */
  private static void assertComputed(String id) {
    List<Constant> inputs =
        List.of(Constant.Keyword.UNDEFINED, SchemeValues.of(1), SchemeValues.of(2));
    try {
      assertNotNull(SchemeLeaves.compute(id, inputs), id);
    } catch (PrimitiveError unsuited) {
      assertTrue(unsuited.getMessage().matches(".*expected a (character|symbol)"), id);
    }
  }
}
