package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.purelog.source.InputException;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Reads {@code pnpm-workspace.yaml}. Only a project that has one loads the YAML parser. */
final class PnpmWorkspace {
  private PnpmWorkspace() {}

  /**
   * The patterns under {@code packages}.
   *
   * @throws InputException if the file is not YAML, or they are no list of strings
   */
  static List<String> patterns(Path path, String name) {
    List<String> patterns = new ArrayList<>();
    if (compose(path, name).orElse(null) instanceof MappingNode top) {
      for (NodeTuple entry : top.getValue()) {
        Node value = entry.getValueNode();
        if (entry.getKeyNode() instanceof ScalarNode key
            && key.getValue().equals("packages")
            && !value.getTag().equals(Tag.NULL)) {
          if (!(value instanceof SequenceNode list)) {
            throw noList(name, value);
          }
          for (Node item : list.getValue()) {
            if (!(item instanceof ScalarNode pattern)) {
              throw noList(name, item);
            }
            patterns.add(pattern.getValue());
          }
        }
      }
    }
    return patterns;
  }

  private static Optional<Node> compose(Path path, String name) {
    String text = SourceReader.withUnixLineEnds(FileTree.settingsText(path, name));
    try {
      return new Compose(LoadSettings.builder().build()).composeString(text);
    } catch (MarkedYamlEngineException failure) {
      throw new InputException(
          position(name, failure.getProblemMark()), "invalid YAML: " + failure.getProblem());
    } catch (YamlEngineException failure) {
      throw new InputException(name + ": invalid YAML: " + failure.getMessage());
    }
  }

  private static InputException noList(String name, Node node) {
    return new InputException(
        position(name, node.getStartMark()), "packages takes a list of patterns");
  }

  private static Position position(String name, Optional<Mark> mark) {
    return mark.map(at -> new Position(name, at.getLine() + 1, at.getColumn() + 1))
        .orElse(new Position(name, 1, 1));
  }
}
