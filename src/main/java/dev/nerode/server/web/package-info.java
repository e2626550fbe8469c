/**
 * What every route needs: forms, cookies, error pages and safe markup. Start reading at
 * {@link dev.nerode.server.web.Form}. It may not know who is signed in.
 */
package dev.nerode.server.web;
