/** The steps between a file and a printed result. */
package io.skyline.cli.internal.query;
