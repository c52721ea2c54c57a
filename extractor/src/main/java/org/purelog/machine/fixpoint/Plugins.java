package org.purelog.machine.fixpoint;

import java.util.Arrays;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Edge;

/** Several plug-ins as one. The first to be added is the first to be asked for more work. */
final class Plugins implements Plugin {
  private Plugin[] all = {};

  void add(Plugin plugin) {
    all = Arrays.copyOf(all, all.length + 1);
    all[all.length - 1] = plugin;
  }

  @Override
  public void onCall(Edge edge) {
    for (Plugin plugin : all) {
      plugin.onCall(edge);
    }
  }

  @Override
  public void afterStep(Context context) {
    for (Plugin plugin : all) {
      plugin.afterStep(context);
    }
  }

  @Override
  public boolean onIdle() {
    for (Plugin plugin : all) {
      if (plugin.onIdle()) {
        return true;
      }
    }
    return false;
  }
}
