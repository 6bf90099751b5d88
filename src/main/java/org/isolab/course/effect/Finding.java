package org.isolab.course.effect;

import java.util.List;

/**
 * What a scene has of a feature.
 *
 * @param remarks one that counts for each thing found, and others on what came near
 * @param complete false if the work limit ended the search
 */
public record Finding(List<Remark> remarks, boolean complete) {
    public Finding {
        remarks = List.copyOf(remarks);
    }

    public int count() {
        return (int) remarks.stream().filter(Remark::counts).count();
    }
}
