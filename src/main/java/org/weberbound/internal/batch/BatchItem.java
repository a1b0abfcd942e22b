package org.weberbound.internal.batch;

import java.io.Serializable;

/**
 * One instance of a batch.
 *
 * @param index its row in the summary
 * @param input the instance file
 * @param reference that file as seen from the output folder, which is how results name it
 * @param resultName the name of its result in the output folder
 */
public record BatchItem(int index, Place input, String reference, String resultName)
    implements Serializable {}
