package io.skyline;

import io.skyline.internal.column.KeyColumns;
import io.skyline.internal.column.StreamSurvivors;
import io.skyline.internal.key.QueryPart;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Query} over objects, with key extractors in place of column names.
 *
 * <pre>{@code
 * List<Hotel> best = new ObjectQuery<Hotel>().min(Hotel::price).max(Hotel::rating).select(hotels);
 * }</pre>
 *
 * <p>It copies the keys to the heap and runs on the calling thread. Results are unmodifiable lists
 * in input order. Messages call the extractors {@code key 1}, {@code key 2} and so on, in the order
 * they were added.
 *
 * <p>Immutable, and thread-safe if the extractors are: each method returns a new query.
 *
 * @param <T> the type of the objects
 */
public final class ObjectQuery<T> {
  private final Query query;
  private final List<Key<T>> extractors;

  /** How to make the column of an extractor, and whether its cells are the caller's numbers. */
  private record Key<T>(BiFunction<String, List<T>, Column> column, boolean isNumber) {}

  /** Creates a query with no criteria yet. */
  public ObjectQuery() {
    this(List.of(), new Query());
  }

  private ObjectQuery(List<Key<T>> extractors, Query query) {
    this.query = query;
    this.extractors = extractors;
  }

  /** Adds a criterion where smaller is better. NaN is missing. For a long, see {@link #minLong}. */
  public ObjectQuery<T> min(ToDoubleFunction<? super T> key) {
    return with(query.min(nextName()), true, (name, items) -> KeyColumns.doubles(name, items, key));
  }

  /** Adds a criterion where larger is better. NaN is missing. For a long, see {@link #maxLong}. */
  public ObjectQuery<T> max(ToDoubleFunction<? super T> key) {
    return with(query.max(nextName()), true, (name, items) -> KeyColumns.doubles(name, items, key));
  }

  /** Adds a criterion where smaller is better, exact over all 64 bits. */
  public ObjectQuery<T> minLong(ToLongFunction<? super T> key) {
    return with(query.min(nextName()), true, (name, items) -> KeyColumns.longs(name, items, key));
  }

  /** Adds a criterion where larger is better, exact over all 64 bits. */
  public ObjectQuery<T> maxLong(ToLongFunction<? super T> key) {
    return with(query.max(nextName()), true, (name, items) -> KeyColumns.longs(name, items, key));
  }

  /** Adds a criterion where earlier in the natural order is better. Null and NaN are missing. */
  public <K extends Comparable<? super K>> ObjectQuery<T> minComparable(
      Function<? super T, ? extends @Nullable K> key) {
    return this.<K>order(key, KeyColumns::compareNaturally);
  }

  /** Adds a criterion where later in the natural order is better. Null and NaN are missing. */
  public <K extends Comparable<? super K>> ObjectQuery<T> maxComparable(
      Function<? super T, ? extends @Nullable K> key) {
    return this.<K>order(key, (left, right) -> KeyColumns.compareNaturally(right, left));
  }

  /** Adds a criterion in a comparator's order. Null and NaN are missing, and never compared. */
  public <K> ObjectQuery<T> order(
      Function<? super T, ? extends @Nullable K> key, Comparator<? super K> bestFirst) {
    return with(
        query.min(nextName()),
        false,
        (name, items) -> KeyColumns.places(name, items, key, bestFirst));
  }

  /** Finds one result per group of objects whose keys are {@code equals}. Null is a group too. */
  public ObjectQuery<T> by(Function<? super T, ? extends @Nullable Object> key) {
    return with(query.by(nextName()), false, (name, items) -> KeyColumns.groups(name, items, key));
  }

  /** Of the objects of a group that are equal on all criteria, lets only the first take part. */
  public ObjectQuery<T> distinct() {
    return new ObjectQuery<>(extractors, query.distinct());
  }

  /** Sets what a missing key means. The default is {@code WORST}. */
  public ObjectQuery<T> missing(MissingPolicy policy) {
    return new ObjectQuery<>(extractors, query.missing(policy));
  }

  /** Selects the first {@code count} successive skylines, as {@link Query#layers} does. */
  public ObjectQuery<T> layers(long count) {
    return new ObjectQuery<>(extractors, query.layers(count));
  }

  /** Selects the objects with fewer than {@code dominators}, as {@link Query#skyband} does. */
  public ObjectQuery<T> skyband(long dominators) {
    return new ObjectQuery<>(extractors, query.skyband(dominators));
  }

  /** Selects {@code count} objects per group, as {@link Query#top} does. */
  public ObjectQuery<T> top(long count) {
    return new ObjectQuery<>(extractors, query.top(count));
  }

  /** Selects the {@code count} best compromises per group, as {@link Query#best} does. */
  public ObjectQuery<T> best(long count) {
    return new ObjectQuery<>(extractors, query.best(count));
  }

  /** Sets how {@link #best} scores an object. A comparator's keys count by their place. */
  public ObjectQuery<T> score(Score score) {
    return new ObjectQuery<>(extractors, query.score(score));
  }

  /**
   * Sets how much the criterion that was added last counts, as {@link Query#weight} does.
   *
   * <pre>{@code
   * new ObjectQuery<Hotel>().min(Hotel::price).max(Hotel::rating).weight(3).best(1)
   * }</pre>
   *
   * @throws InvalidQueryException if there is no criterion yet
   */
  public ObjectQuery<T> weight(double weight) {
    return new ObjectQuery<>(extractors, query.weight(lastCriterion("A weight"), weight));
  }

  /**
   * Compares the criterion that was added last by boxes of this width, as {@link Query#epsilon}
   * does.
   *
   * @throws InvalidQueryException if there is none yet, or its keys are not numbers
   */
  public ObjectQuery<T> epsilon(double width) {
    return new ObjectQuery<>(extractors, query.epsilon(lastNumericCriterion(), width));
  }

  /** Works as {@link #epsilon} does, with the boxes of {@link Query#relativeEpsilon}. */
  public ObjectQuery<T> relativeEpsilon(double share) {
    return new ObjectQuery<>(extractors, query.relativeEpsilon(lastNumericCriterion(), share));
  }

  /**
   * Returns the objects that the query selects. Each extractor is called once per object.
   *
   * @throws InvalidQueryException if there is no criterion
   * @throws InvalidCellException if a key is missing and the query forbids that
   */
  public List<T> select(Collection<? extends T> objects) {
    List<T> items = new ArrayList<>(objects);
    return run(query, items).ids().mapToObj(id -> items.get((int) id)).toList();
  }

  /**
   * Returns one list for each layer, best first: those that {@link #layers} or {@link #top}
   * selects, or else all. With groups, a list holds that layer of every group.
   *
   * @throws InvalidQueryException if the query has skyband, best or epsilon, or as {@link #select}
   */
  public List<List<T>> selectLayers(Collection<? extends T> objects) {
    List<T> items = new ArrayList<>(objects);
    boolean hasLayers = query.ranking() == Ranking.LAYERS || query.ranking() == Ranking.TOP;
    RowSet rows = run(hasLayers ? query : query.allLayers(), items);
    List<List<T>> layers = new ArrayList<>();
    for (long position = 0; position < rows.size(); position++) {
      while (layers.size() < rows.rank(position)) {
        layers.add(new ArrayList<>());
      }
      layers.get((int) rows.rank(position) - 1).add(items.get((int) rows.id(position)));
    }
    return layers.stream().map(Collections::unmodifiableList).toList();
  }

  /**
   * Returns a collector that gives what {@link #select} would, on parallel streams too. For a plain
   * skyline it drops dominated objects as it goes, so a long stream need not fit in memory, and an
   * extractor may see an object more than once.
   */
  public Collector<T, ?, List<T>> collector() {
    boolean dropsEarly =
        !query.criteria().isEmpty()
            && QueryPart.usedBy(query).stream().allMatch(this::letsObjectsDropEarly);
    UnaryOperator<List<T>> reduction = dropsEarly ? this::select : UnaryOperator.identity();
    return Collector.<T, StreamSurvivors<T>, List<T>>of(
        () -> new StreamSurvivors<>(reduction),
        StreamSurvivors::add,
        StreamSurvivors::followedBy,
        candidates -> select(candidates.items()));
  }

  private boolean letsObjectsDropEarly(QueryPart part) {
    return switch (part) {
      case CRITERIA, GROUPS, FILTERS, CONDITIONS, LETS, CATEGORIES, DISTINCT -> true;
      case EPSILON, RANKING, SCORING -> false;
      // An error names its row, and dropping objects early would renumber the rest.
      case MISSING_POLICY -> query.missingPolicy() != MissingPolicy.ERROR;
    };
  }

  private RowSet run(Query ranked, List<T> items) {
    List<Column> columns = new ArrayList<>();
    for (Key<T> key : extractors) {
      columns.add(key.column().apply(nameAt(columns.size()), items));
    }
    return Skyline.of(Table.of(items.size(), columns), ranked);
  }

  private ObjectQuery<T> with(
      Query next, boolean isNumber, BiFunction<String, List<T>, Column> column) {
    List<Key<T>> longer = new ArrayList<>(extractors);
    longer.add(new Key<>(column, isNumber));
    return new ObjectQuery<>(List.copyOf(longer), next);
  }

  private String lastCriterion(String follower) {
    List<Criterion> criteria = query.criteria();
    if (criteria.isEmpty()) {
      throw new InvalidQueryException(follower + " follows its criterion. Add that first.");
    }
    return criteria.get(criteria.size() - 1).column();
  }

  private String lastNumericCriterion() {
    String name = lastCriterion("An epsilon");
    for (int position = 0; position < extractors.size(); position++) {
      if (nameAt(position).equals(name) && !extractors.get(position).isNumber()) {
        throw new InvalidQueryException(
            "An epsilon needs numbers, but " + name + " has only an order. Use min or max.");
      }
    }
    return name;
  }

  private String nextName() {
    return nameAt(extractors.size());
  }

  private static String nameAt(int position) {
    return "key " + (position + 1);
  }
}
