package strud.neo4j.store;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import strud.neo4j.config.CallConfig;
import strud.neo4j.source.GraphSource;
import strud.neo4j.source.Source;
import strud.runtime.StrudException;

/** The TrussDecomposition node of one source. */
public final class RunRecord {
  static final Label LABEL = Label.label("TrussDecomposition");
  static final long FORMAT_VERSION = 1;

  /** The config keys that are stored under their own names. */
  static final Set<String> CONFIG_KEYS =
      Set.of(
          "label",
          "direction",
          "vertexLabel",
          "minSize",
          "maxSize",
          "writeProperty",
          "vertexProperty",
          "writeLimit");

  private final Node node;
  private final Map<String, Object> properties;

  private RunRecord(Node node, Map<String, Object> properties) {
    this.node = node;
    this.properties = properties;
  }

  /** Nothing if the node is the user's own and merely has the label. */
  static Optional<RunRecord> read(Node node) {
    Map<String, Object> properties =
        node.getProperties(
            Stream.concat(
                    CONFIG_KEYS.stream(), Stream.of("source", "types", "sequence", "formatVersion"))
                .toArray(String[]::new));
    return properties.get("formatVersion") instanceof Number
            && properties.get("source") instanceof String
        ? Optional.of(new RunRecord(node, properties))
        : Optional.empty();
  }

  Node node() {
    return node;
  }

  String name() {
    return String.valueOf(properties.get("source"));
  }

  long sequence() {
    return number("sequence");
  }

  boolean isReadable() {
    return number("formatVersion") <= FORMAT_VERSION;
  }

  /** The config of the run, as far as it decides what is stored. */
  public Map<String, Object> config() {
    checkVersion();
    Map<String, Object> config = new HashMap<>(properties);
    config.keySet().retainAll(CONFIG_KEYS);
    config.put("type", properties.get("types"));
    return config;
  }

  public GraphSource source() {
    Map<String, Object> config = config();
    if (Source.named(CallConfig.of("", config, config.keySet())).orElse(null)
        instanceof GraphSource source) {
      return source;
    }
    throw damaged();
  }

  void checkVersion() {
    if (!isReadable()) {
      throw new StrudException(
          ("The decomposition of %s was stored by a later release of STruD, in format %d, and this"
                  + " release reads format %d. Install the later release again.")
              .formatted(name(), number("formatVersion"), FORMAT_VERSION));
    }
  }

  StrudException damaged() {
    return new StrudException(
        "The TrussDecomposition node of "
            + name()
            + " was changed by hand and cannot be read. Delete it, remove the properties that it"
            + " names, and call strud.decompose again.");
  }

  private long number(String key) {
    return properties.get(key) instanceof Number number ? number.longValue() : 0;
  }
}
