package org.paretosampling.core;

/** PSS's prominent region (equations 4 and 5), in the variables' own units. */
public interface Region {
    double lower(int variable);

    double upper(int variable);
}
