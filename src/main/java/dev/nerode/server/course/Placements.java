package dev.nerode.server.course;

import java.util.Map;

/** Moves students between sections. Their dates and marks follow, so the ledger does it, in a transaction of its own. */
public interface Placements {
    /** Who says where a student belongs. */
    enum Source {
        INSTRUCTOR,
        /** It does not move a student whom an instructor placed elsewhere. */
        LMS
    }

    /**
     * Makes the sections that the course lacks, and logs each move in the actor's name. A student whom the move would shut
     * out while their clock runs stays. An instructor is then told by a refusal, after the others have moved.
     *
     * @param sections the name of each student's section by their member id, or empty for none
     */
    void place(long courseId, long actorId, Map<Long, String> sections, Source source);

    /** Gives a place that was freed for its owner the section and the accommodation that its claimant had from it. */
    void handOver(long courseId, long claimantId, long placeId);
}
