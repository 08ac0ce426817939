/** SDI-RS as Liu and Li give it, with its errors corrected, and their three baselines. */
package io.skyline.internal.sdi;
