/**
 * The grammar of computed columns and conditions. It turns a text into a tree of {@code Node}s, and
 * leaves evaluation to the {@code column} package.
 *
 * <p>The right side of a comparison may be a bare value, which the grammar delimits but does not
 * read, since only its column knows what {@code 1,5} or {@code 4GB} means:
 *
 * <pre>
 * genre=Rock and Roll       EQUAL(genre, VALUE "Rock and Roll")
 * m!=a and m!=b             AND(NOT_EQUAL(m, VALUE "a"), NOT_EQUAL(m, VALUE "b"))
 * price&lt;cost*2              LESS(price, MULTIPLY(cost, NUMBER "2"))
 * city in (Faro, 'Porto')   OR(EQUAL(city, VALUE "Faro"), EQUAL(city, TEXT "Porto"))
 * </pre>
 */
package io.skyline.internal.expression;
