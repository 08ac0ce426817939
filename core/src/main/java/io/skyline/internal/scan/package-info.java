/** The prefilter, and the candidates that it leaves. */
package io.skyline.internal.scan;
