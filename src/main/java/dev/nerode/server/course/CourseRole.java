package dev.nerode.server.course;

/** Rights in one course. Each role has those of the ones before it. */
public enum CourseRole {
    /** An LMS's test student, who sees what students see and counts for nothing. Only a launch gives this role. */
    TESTER,
    STUDENT,
    /** Sees all work, and may override marks, review answers and grant extensions. */
    ASSISTANT,
    /** Also manages assignments, people and the course. */
    INSTRUCTOR;

    public boolean isStaff() {
        return compareTo(STUDENT) > 0;
    }

    /** The roles that an instructor can give to someone who has this one. */
    CourseRole[] assignable() {
        return this == TESTER ? new CourseRole[] {TESTER} : new CourseRole[] {STUDENT, ASSISTANT, INSTRUCTOR};
    }
}
