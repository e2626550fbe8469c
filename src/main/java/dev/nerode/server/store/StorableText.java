package dev.nerode.server.store;

import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.hibernate.boot.model.TypeContributions;
import org.hibernate.boot.model.TypeContributor;
import org.hibernate.service.ServiceRegistry;
import org.hibernate.type.descriptor.ValueBinder;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.descriptor.jdbc.BasicBinder;
import org.hibernate.type.descriptor.jdbc.VarcharJdbcType;

/**
 * Text that both databases keep alike. PostgreSQL refuses a NUL and cannot encode half a surrogate pair, and an escape
 * in YAML or JSON gives either. Hibernate finds this class through {@code META-INF/services}, and then binds every
 * string through {@link #of}, for a column or a query alike, so no caller has to.
 */
public final class StorableText implements TypeContributor {
    private static final char REPLACEMENT = '\uFFFD';

    /**
     * Replaces each NUL and lone surrogate with U+FFFD. The length stays, so a text that fitted its column still does.
     */
    public static String of(String text) {
        StringBuilder mended = null;
        int at = 0;
        while (at < text.length()) {
            int point = text.codePointAt(at);
            if (point == 0 || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
                mended = mended == null ? new StringBuilder(text) : mended;
                mended.setCharAt(at, REPLACEMENT);
            }
            at += Character.charCount(point);
        }
        return mended == null ? text : mended.toString();
    }

    @Override
    public void contribute(TypeContributions types, ServiceRegistry services) {
        types.contributeJdbcType(new StorableVarchar());
    }

    private static final class StorableVarchar extends VarcharJdbcType {
        private static final long serialVersionUID = 1L;

        @Override
        public <X> ValueBinder<X> getBinder(JavaType<X> type) {
            return new BasicBinder<>(type, this) {
                @Override
                protected void doBind(PreparedStatement statement, X value, int index, WrapperOptions options)
                        throws SQLException {
                    statement.setString(index, of(type.unwrap(value, String.class, options)));
                }

                @Override
                protected void doBind(CallableStatement statement, X value, String name, WrapperOptions options)
                        throws SQLException {
                    statement.setString(name, of(type.unwrap(value, String.class, options)));
                }
            };
        }
    }
}
