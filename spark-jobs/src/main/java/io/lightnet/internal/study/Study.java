package io.lightnet.internal.study;

import io.lightnet.internal.job.VerifyMode;
import java.util.List;

/**
 * A study file, checked and multiplied out.
 *
 * @param source the file's text
 * @param cases the runs that it asks for, graph by graph
 * @param reference runs that only the plots show
 */
public record Study(
    String title,
    String source,
    List<Case> cases,
    List<Case> reference,
    VerifyMode verify,
    Tolerances tolerances) {}
