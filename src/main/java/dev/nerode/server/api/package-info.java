/**
 * The JSON routes for courses, under {@code /api/v1}. Start reading at {@link dev.nerode.server.api.CoursesApi}. Its
 * records are the released JSON, so no entity may be sent in their place.
 */
package dev.nerode.server.api;
