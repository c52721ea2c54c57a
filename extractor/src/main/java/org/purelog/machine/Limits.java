package org.purelog.machine;

/**
 * The constants that tune the abstract machines, each with its reason. None bears on soundness. The
 * bounds that tighten as a run spends its work are in {@code fixpoint.Precision}.
 */
public final class Limits {
  // Work

  /** The steps of a run, which take about five seconds. Its export and rules take as much again. */
  public static final long WORK = 1_200_000;

  /** The further steps that each instruction of the target earns once a run has reached it. */
  public static final int WORK_PER_INSTRUCTION = 6;

  /** Moving a call to another context costs about as much as this many instructions. */
  public static final int CONTEXT_OVERHEAD = 20;

  /** So many reads of the store take about as long as a step does without them. */
  public static final int READS_PER_STEP = 8;

  /** A step with more results and exceptions calls very many built-ins, and each more is a step. */
  public static final int OUTCOMES_PER_STEP = 1000;

  /** Joining so many addresses takes about as long as a step. */
  public static final int JOINED_PER_STEP = 64;

  /** A flow-sensitive step costs about as much as looking at this many objects of a store. */
  public static final int OBJECTS_PER_STEP = 32;

  /** An open world stays at the finest precision only for this percentage of its budget. */
  public static final int OPEN_FINE_PERCENT = 3;

  /** A run that shows one of the next two signs stops at this percentage of its budget. */
  public static final int DIVERGING_PERCENT = 20;

  /** Unknown code that holds so many addresses calls hundreds of functions with anything. */
  public static final int HELD_BY_UNKNOWN_CODE = 1000;

  /** One large table fills a few registers with a huge value, and a flood fills so many. */
  public static final int HUGE_REGISTERS = 300;

  /** Saturation keeps a value below so many addresses, unless they have nothing in common. */
  public static final int HUGE_VALUE = 100;

  /** With fewer objects than this beside its functions, a value is only a library's exports. */
  public static final int DATA_IN_A_HUGE_VALUE = 20;

  /** So few steps that a program of a hundred lines goes through every precision. */
  public static final long TINY_WORK = 4000;

  // Values

  /** Enough for the flags and enumerations that one variable takes. More become any number. */
  public static final int NUMBERS_IN_A_VALUE = 6;

  /** Enough for the keys of a large mixin. More become any string. */
  public static final int STRINGS_IN_A_VALUE = 1000;

  /** A loop that builds longer keys from its own keys ends at this length. */
  public static final int LONGEST_NAME = 64;

  /** An outside address makes a value vague anyway, so few others are worth listing beside it. */
  public static final int BESIDE_OUTSIDE = 12;

  /** Enough for the functions that a dispatch on the type of an argument tells apart. */
  public static final int FUNCTIONS_BESIDE_OUTSIDE = 6;

  /** A value of more declared types is in a generic helper, which gains nothing from them. */
  public static final int TYPES_IN_A_VALUE = 8;

  /** In a library, a value with more addresses is in a helper that the client can pass anything. */
  public static final int ADDRESSES_IN_A_LIBRARY_VALUE = 32;

  // Steps

  /** An unknown key is spelt out as the keys that its objects have, if they are at most so many. */
  public static final int SPELT_OUT_KEYS = 120;

  /** Each such key is looked up in each object, so their product is bounded too. */
  public static final int SPELT_OUT_LOOKUPS = 1500;

  /** A spread list keeps the positions of its elements if it has at most so many. */
  public static final int POSITIONS_OF_A_LIST = 32;

  /** A list of unknown length keeps the first few, which are those that a callee tends to name. */
  public static final int POSITIONS_OF_ANY_LIST = 4;

  /** So many methods of a name are called on a typed instance with their real arguments. */
  public static final int METHODS_CALLED_DIRECTLY = 8;

  /** Past so many methods of one load, they share a note of their receivers, to save space. */
  public static final int CORRELATED_METHODS = 4;

  /** So many objects of one operand are converted in place; more go to the models together. */
  public static final int CONVERTED_IN_PLACE = 24;

  /** An operator is computed for so many pairs of constants: two full sets of numbers. */
  public static final int FOLDED_PAIRS = NUMBERS_IN_A_VALUE * NUMBERS_IN_A_VALUE;

  /** The program builds names from a few parts, so only so many pairs of texts are joined. */
  public static final int FOLDED_NAMES = 4;

  /** A longer computed string is a message and no key, so it becomes any string. */
  public static final int LONGEST_FOLDED = 200;

  /** A leaf is computed for so many inputs. A result that feeds back soon outgrows that. */
  public static final int FOLDED_CALLS = 8;

  /** A value is compared with a declared type only so deep, since both may be cyclic. */
  public static final int TYPE_DEPTH = 3;

  /** Past so many keys in one access, a wildcard stands for them all, to keep the places few. */
  public static final int KEYS_OF_AN_ACCESS = 8;

  // Addresses

  /** Enough for the names under which a library keeps methods as values. */
  public static final int DETACHED_NAMES = 128;

  /** A value with the detached methods of more names is data that imprecision has mixed. */
  public static final int DETACHED_IN_A_VALUE = 3;

  /** So many addresses of one site in a value show that they are nodes of one structure. */
  public static final int CLONES_IN_A_VALUE = 4;

  /** Addresses that stand for one object each are exact, so it takes more of them to show that. */
  public static final int SINGLETONS_IN_A_VALUE = 12;

  /** A site makes this many single objects: enough for a table of token types. */
  public static final int SINGLETONS_OF_A_SITE = 96;

  /** Closures and scopes tell callbacks apart, so they get this many times the usual bound. */
  public static final int CLOSURE_SHARE = 8;

  // Contexts

  /** A call with more objects than this in one argument gains nothing from strong updates. */
  public static final int PRECISE_OBJECTS = 3;

  /** A call with more objects than this in one argument gains little from a context of its own. */
  public static final int VAGUE_OBJECTS = 16;

  /** More functions than this in a call's arguments are data, and tell no contexts apart. */
  public static final int CALLBACKS = 8;

  /** However long a function is, this many of its calls that happen once get their own context. */
  public static final int SINGLE_CALLS = 4;

  /** Below this depth, calls on paths that a run may not take would unfold a parser to a tree. */
  public static final int UNCERTAIN_DEPTH = 6;

  /** Each call searches its callers for recursion, so the search must end at some depth. */
  public static final int CALL_DEPTH = 64;

  /**
   * Built-ins nest this deep, as in a conversion within {@code join}. Deeper ones share contexts.
   */
  public static final int MODEL_DEPTH = 4;

  /** A copy of this many instructions for each call in the source keeps the cost linear. */
  public static final int SHORT_BODY = 200;

  // Value partitioning

  /** A call is split by sort into at most this many parts, which covers the usual type tests. */
  public static final int PARTS_BY_SORT = 12;

  /** A call such as {@code f(key, object[key])} is split for the keys of an options object. */
  public static final int PARTS_BY_KEY = 24;

  /** Libraries dispatch on their first few parameters, and each more multiplies the parts. */
  public static final int PARTITIONED_PARAMETERS = 3;

  /** A predicate or a definer is copied for each part of a call, so it must be this short. */
  public static final int LONGEST_HELPER = 120;

  /** A definition is split by name for all the methods of a utility library. */
  public static final int DEFINED_NAMES = 400;

  /**
   * A function's contexts for property names hold so many instructions: 500 names for a definer.
   */
  public static final int INSTRUCTIONS_FOR_NAMES = 15_000;

  /** A loop that defines something under its key does so within this many instructions. */
  public static final int LONGEST_KEYED_LOOP = 400;

  /** Marking out such a loop takes a pass over its function, so only so many are looked for. */
  public static final int KEYED_LOOPS = 32;

  /** A loop gets so many iterations in all contexts together: a bundle's exports or methods. */
  public static final int ITERATIONS_OF_A_LOOP = 600;

  // The order of work

  /** An access of fewer objects runs again as a whole, which is cheaper than keeping batches. */
  public static final int OBJECTS_OF_A_WHOLE_ACCESS = 12;

  /** The objects of a batch share the lookups in their prototypes. */
  public static final int OBJECTS_OF_A_BATCH = 8;

  /** In a longer body, running the earliest state first would cost the square of its length. */
  public static final int LONG_BODY = 1000;

  private Limits() {}
}
