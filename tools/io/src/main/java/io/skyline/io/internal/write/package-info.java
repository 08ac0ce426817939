/** The writers of text formats, and the choice of a writer for a format. */
package io.skyline.io.internal.write;
