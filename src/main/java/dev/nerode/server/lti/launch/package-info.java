/**
 * Checks a launch and leads it to a course, an assignment or a deep link. Start reading at
 * {@link dev.nerode.server.lti.launch.LaunchPages}. It queues scores but never sends one.
 */
package dev.nerode.server.lti.launch;
