/**
 * What {@code strud.decompose} keeps in the database. A write first plans the difference between
 * what is stored and what is wanted, and then applies it in the caller's transaction or in batches.
 *
 * <pre>{@code
 * try (Store store = Store.lock(context, source)) {
 *   Changes changes = store.replace(input, decomposition, options);
 * }
 * }</pre>
 */
@NullMarked
package strud.neo4j.store;

import org.jspecify.annotations.NullMarked;
