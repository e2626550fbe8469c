/**
 * The platforms that are registered, our signing key, and the access tokens for their services. Start reading at
 * {@link dev.nerode.server.lti.registration.Platform}. It may not touch a course.
 */
package dev.nerode.server.lti.registration;
