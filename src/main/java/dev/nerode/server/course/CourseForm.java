package dev.nerode.server.course;

/** The form that creates a course or changes its settings. {@link Course#describe} checks it, as it does the API's. */
record CourseForm(String title, String term, String zone) {}
