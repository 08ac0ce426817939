package io.skyline.io.internal.value;

/** Which of the three numbers of a date is the day, the month and the year. */
enum DateOrder {
  DMY(Clue.NOT_DMY, 0, 1, 2),
  MDY(Clue.NOT_MDY, 1, 0, 2),
  YMD(Clue.NOT_YMD, 2, 1, 0);

  /** The clue that a cell cannot be read in this order. */
  final int ruledOut;

  final int dayAt;
  final int monthAt;
  final int yearAt;

  DateOrder(int ruledOut, int dayAt, int monthAt, int yearAt) {
    this.ruledOut = ruledOut;
    this.dayAt = dayAt;
    this.monthAt = monthAt;
    this.yearAt = yearAt;
  }
}
