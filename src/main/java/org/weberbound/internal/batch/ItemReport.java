package org.weberbound.internal.batch;

import java.io.Serializable;
import java.util.List;

/**
 * The news of a finished instance, whose result is by then stored.
 *
 * @param index the item's row in the summary
 * @param notes how its file was understood, without the file's name
 * @param warnings what looks wrong in its file, with the file's name
 */
public record ItemReport(int index, Verdict verdict, List<String> notes, List<String> warnings)
    implements Serializable {}
