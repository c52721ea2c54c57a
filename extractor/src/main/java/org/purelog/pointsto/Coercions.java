package org.purelog.pointsto;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.purelog.machine.Limits;
import org.purelog.machine.value.Types;
import org.purelog.models.Hook;
import org.purelog.pointsto.Pointer.Mode;

/** Conversions of objects to primitives, and of values to the fields that they name as keys. */
final class Coercions {
  private final PointerGraph graph;
  private final Fields fields;
  private final BuiltinAtoms builtins;
  private final Subroutines subroutines;
  private final BiConsumer<EscapeTarget, Entry> ofTargets;
  private final Pointer.Listener prepare = this::prepare;

  /**
   * The rules.
   *
   * @param ofTargets adds the statements that convert an escape target's object
   */
  Coercions(
      ObjectModel heap,
      BuiltinAtoms builtins,
      Subroutines subroutines,
      BiConsumer<EscapeTarget, Entry> ofTargets) {
    this.ofTargets = ofTargets;
    this.graph = heap.graph;
    this.fields = heap.fields;
    this.builtins = builtins;
    this.subroutines = subroutines;
  }

  void convert(Point point, Pointer value) {
    if (value.mode == Mode.CONSTANT && !value.hasObjects) {
      return;
    }
    point.add(new Statement.Converted(point.label(), value));
    if (!value.converted) {
      value.converted = true;
      graph.listen(value, prepare);
    }
  }

  /** Each object has a conversion of its own, so that one with effects spoils no other. */
  private void prepare(Atom atom) {
    if (atom instanceof AbstractObject object && object.conversion == null) {
      Entry entry = subroutines.goBetween("a conversion");
      object.conversion = entry.subroutine();
      graph.add(entry.receiver(), object);
      if (object.owner != null) {
        ofTargets.accept(object.owner, entry);
        return;
      }
      subroutines.call(
          Point.of(entry.subroutine()),
          builtins.hook(Hook.TO_PRIMITIVE),
          List.of(entry.receiver(), graph.constant(Types.STRING)),
          graph.pointer(Mode.SAMPLE));
    }
  }

  /** The primitives that a value gives as a key. */
  Pointer toKey(Pointer value) {
    Pointer key = graph.pointer();
    graph.listen(
        value,
        atom -> {
          if (atom instanceof AbstractObject) {
            graph.addSorts(key, Types.STRING | Types.SYMBOL);
          } else {
            graph.add(key, atom);
          }
        });
    return key;
  }

  /**
   * Visits each field that a key may name, once, and lists it.
   *
   * @param loading whether an unknown key is to give the field of every key, and not that of none
   */
  void forEachField(Pointer key, boolean loading, List<Field> found, Consumer<Field> visitor) {
    Field strings = loading ? fields.everyString : fields.unknownString;
    Field symbols = loading ? fields.everySymbol : fields.unknownSymbol;
    Consumer<Field> visit =
        field -> {
          Field every = loading ? field.every : null;
          Field chosen = every != null && found.size() >= Limits.CROWD ? every : field;
          if (!found.contains(chosen) && (every == null || !found.contains(every))) {
            found.add(chosen);
            visitor.accept(chosen);
          }
        };
    graph.listen(
        key,
        atom -> {
          if (atom instanceof Name name) {
            visit.accept(name.field);
          } else if (atom instanceof Sort sort) {
            visit.accept(
                sort == Sort.STRING ? strings : sort == Sort.SYMBOL ? symbols : fields.elements);
          } else {
            visit.accept(strings);
            visit.accept(symbols);
          }
        });
  }
}
