/** Makes users' text and numbers fit a label, and keeps them text in markup. */
package io.skyline.plot.internal.text;
