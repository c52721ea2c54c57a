package org.purelog.machine.concrete;

import org.jspecify.annotations.Nullable;
import org.purelog.machine.concrete.CallStack.Call;
import org.purelog.machine.value.Key;

/**
 * Picks for each function one read, write and read of a resource that is older than the reading
 * calls, if the run has any. A run has far too many reads to keep them all.
 */
final class Rereads {
  /** A resource that some call has read as old. */
  static final class Resource {
    private @Nullable Reader readers;
    private @Nullable Effect lastWrite;

    /** The calls pushed up to this time have read it since its last write. */
    private long readAt;
  }

  /** A function's first read of a resource. */
  private record Reader(CallStack.Function function, Effect read, @Nullable Reader next) {}

  private final CallStack calls;
  private final Trace trace;

  Rereads(CallStack calls, Trace trace) {
    this.calls = calls;
    this.trace = trace;
  }

  void read(ConcreteObject object, Key key, Site site) {
    Call call = nextReader(calls.top(), object.born, CallStack.BEGINNING);
    if (call == null) {
      return;
    }
    Resource resource = watch(object, key);
    Effect read = null;
    for (call = nextReader(call, object.born, resource.readAt);
        call != null;
        call = nextReader(call.next(), object.born, resource.readAt)) {
      Effect earlier = firstRead(resource, call.function);
      Effect write = resource.lastWrite;
      if (earlier != null && (write == null || write.time() < earlier.time())) {
        continue;
      }
      if (read == null) {
        read = new Effect(Effect.Kind.READ, calls.tick(), calls.top(), site, key, object, resource);
      }
      if (earlier == null || write == null) {
        resource.readers = new Reader(call.function, read, resource.readers);
      } else {
        call.function.hasReread = true;
        trace.keep(earlier);
        trace.keep(write);
        trace.keep(read);
        trace.keepRoute(read, call);
      }
    }
    resource.readAt = calls.now();
  }

  void write(ConcreteObject object, Key key, Site site) {
    Resource resource = object.watched == null ? null : object.watched.get(key);
    if (resource != null && resource.readAt != CallStack.BEGINNING) {
      resource.readAt = CallStack.BEGINNING;
      resource.lastWrite =
          new Effect(Effect.Kind.WRITE, calls.tick(), calls.top(), site, key, object, resource);
    }
  }

  /** The next call pushed since a time whose function still matters and is younger than a birth. */
  private static @Nullable Call nextReader(@Nullable Call from, long born, long since) {
    for (Call call = from;
        call != null && call.latest > born && call.pushed > since;
        call = call.next()) {
      if (call.latestOwn > born && !call.function.hasReread) {
        return call;
      }
    }
    return null;
  }

  private static Resource watch(ConcreteObject object, Key key) {
    if (object.watched == null) {
      object.watched = new KeyMap<>();
    }
    Resource resource = object.watched.get(key);
    if (resource == null) {
      resource = new Resource();
      object.watched.put(key, resource);
    }
    return resource;
  }

  private static @Nullable Effect firstRead(Resource resource, CallStack.Function function) {
    for (Reader reader = resource.readers; reader != null; reader = reader.next()) {
      if (reader.function() == function) {
        return reader.read();
      }
    }
    return null;
  }
}
