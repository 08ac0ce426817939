/** What every input format implements, and the choice of a format by the file's content. */
package io.skyline.io.internal.source;
