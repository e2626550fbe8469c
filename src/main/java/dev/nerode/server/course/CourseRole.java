package dev.nerode.server.course;

/** Rights in one course. Each role has those of the ones before it. */
public enum CourseRole {
    STUDENT,
    /** Sees all work, and may override marks, review answers and grant extensions. */
    ASSISTANT,
    /** Also manages assignments, people and the course. */
    INSTRUCTOR;

    public boolean isStaff() {
        return this != STUDENT;
    }
}
