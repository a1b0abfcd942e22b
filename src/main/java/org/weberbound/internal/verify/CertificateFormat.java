package org.weberbound.internal.verify;

/** The tags of the certificate file, whose layout docs/certificates.md gives. */
public final class CertificateFormat {
  public static final Envelope ENVELOPE = new Envelope("certificate", 3);

  /** A problem of the basic model needs no more than this, which earlier releases read too. */
  public static final Envelope BASIC_ENVELOPE = new Envelope("certificate", 2);

  // Records.
  public static final int END = 0;
  public static final int BRANCH_ON_COUNT = 1;
  public static final int CLOSE = 2;
  public static final int DROP = 3;
  public static final int BRANCH_ON_SHARE = 4;
  public static final int BRANCH_ON_SOURCE = 5;
  public static final int BRANCH_ON_LEVEL = 6;

  // Prices.
  public static final int DOUBLES = 0;
  public static final int SCALED_FLOATS = 1;

  /** In place of the prices' tag: cuts come first. */
  public static final int CUTS = 2;

  /**
   * In place of the tag of the cuts or the prices: the multipliers beyond the basic model come
   * first.
   */
  public static final int NETWORK = 3;

  /** In a cut's list of customers: this many are passed over, and the count goes on. */
  public static final int LONG_SKIP = 255;

  // Regions.
  public static final int OUTSIDE = 0;
  public static final int INSIDE = 1;
  public static final int CUT_X = 2;
  public static final int CUT_Y = 3;

  private CertificateFormat() {}
}
