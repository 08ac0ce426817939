/** Native and mapped memory: the only code that touches Chronicle or a raw address. */
package io.skyline.offheap.internal.memory;
