/** What a query gives back. */
package io.skyline.internal.result;
