/** Makes tables of lists of objects, and reduces streams of them. */
package io.skyline.internal.objects;
