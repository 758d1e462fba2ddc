package io.github.tsmlcheck.internal.rewrite;

import java.util.List;
import net.sf.saxon.om.NodeInfo;
import org.jspecify.annotations.Nullable;

/** A change to one element, as xslt/repair/edits.xsl defines it. Names are as they are to be written. */
sealed interface Edit {
    record Text(String value) implements Edit {
    }

    /** A null value removes the attribute. */
    record Attribute(String name, @Nullable String value) implements Edit {
    }

    record Name(String name) implements Edit {
    }

    record Children(List<Child> children) implements Edit {
    }

    sealed interface Child {
    }

    record OldChild(NodeInfo element) implements Child {
    }

    record NewChild(String name, List<Attribute> attributes, List<Child> children) implements Child {
    }
}
