package io.skyline.io;

import java.nio.charset.Charset;

/**
 * How a delimited file is written. Immutable and thread-safe.
 *
 * @param delimiter what separates fields; a space stands for any run of spaces and tabs
 * @param lineEnd the first line end in the file
 * @param encoding the character encoding
 * @param byteOrderMark whether the file starts with one
 */
public record Dialect(char delimiter, String lineEnd, Charset encoding, boolean byteOrderMark) {}
