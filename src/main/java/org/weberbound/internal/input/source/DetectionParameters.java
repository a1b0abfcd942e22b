package org.weberbound.internal.input.source;

import org.weberbound.internal.tuning.Tuning;

/**
 * The numbers behind the reader's guesses about a file's layout. The limits on its size are not
 * among them: those are promises, and stand where they are enforced.
 *
 * @param headRows how many rows are searched for the header, and sampled to tell text from numbers
 * @param headCells the most cells in that sample, which keeps it small for a very wide table
 * @param separatorRows how many rows are tried with each separator
 * @param separatorCells how many cells of each of those rows are scored
 * @param nameWeight how many numbers a known column name is worth in that score
 * @param encodingBytes how many bytes are sampled to tell UTF-16 and binary files from other text
 * @param totalTolerance by what share a total may miss its sum, since it may be shown rounded
 * @param roundingShare the same for a row that is plainly a total, where rounding to whole numbers
 *     explains it
 * @param totalGroups over how many earlier groups of rows a subtotal may reach
 * @param longitudeShare the share of pairs whose first number must pass 90 to be the longitude
 * @param originExtents how many times their own extent plane places lie from 0, 0 for a row there
 *     to be suspect
 * @param cornerShare how near to zero, as a share of the largest, the least x and y of a made-up
 *     instance are
 */
public record DetectionParameters(
    int headRows,
    int headCells,
    int separatorRows,
    int separatorCells,
    int nameWeight,
    int encodingBytes,
    double totalTolerance,
    double roundingShare,
    int totalGroups,
    double longitudeShare,
    double originExtents,
    double cornerShare) {
  public static final DetectionParameters CURRENT =
      Tuning.of(
          new DetectionParameters(100, 100_000, 40, 40, 3, 1024, 1e-4, 0.01, 200, 0.1, 3, 0.1));
}
