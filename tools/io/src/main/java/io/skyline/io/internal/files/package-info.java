/**
 * Many files as one table. {@code Listing} finds them, {@code Parts} opens them, {@code Columns}
 * matches their columns by name, and {@code FileSet} is the source that reads them one after
 * another. With {@code --source}:
 *
 * <pre>
 * file                  has    gives the columns x, y, city, source
 * t/city=Faro/a.csv     x,y    its x and y, "Faro", its path
 * t/city=Faro/b.csv     y,x    the same
 * t/city=Porto/c.csv    x      its x, a missing cell, "Porto", its path
 * t/city=Porto/d.csv           nothing: it is empty
 * t/_SUCCESS                   nothing: its name hides it
 * </pre>
 *
 * <p>A place has the file's index in its high bits, so that places still rise through the table.
 */
@NullMarked
package io.skyline.io.internal.files;

import org.jspecify.annotations.NullMarked;
