package io.github.tsmlcheck.internal.links;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Tells addresses on the Internet from those of this machine and its networks. */
final class Addresses {
    private static final List<Block> NOT_PUBLIC_V4 = List.of(
            new Block("00", 8), // this network
            new Block("0a", 8), new Block("ac10", 12), new Block("c0a8", 16), // private
            new Block("6440", 10), // carrier-grade NAT
            new Block("7f", 8), // loopback
            new Block("a9fe", 16), // link-local
            new Block("c00000", 24), new Block("c612", 15), // protocol assignments, benchmarks
            new Block("e0", 3)); // multicast, reserved, broadcast
    private static final Block GLOBAL_UNICAST = new Block("20", 3);
    private static final Block TEREDO = new Block("20010000", 32);
    private static final Block SIX_TO_FOUR = new Block("2002", 16);
    private static final Block NAT64 = new Block("0064ff9b0000000000000000", 96);

    private record Block(String hexPrefix, int bits) {
        boolean holds(byte[] address) {
            byte[] prefix = HexFormat.of().parseHex(hexPrefix);
            for (int bit = 0; bit < bits; bit++) {
                if (((prefix[bit / 8] ^ address[bit / 8]) & (0x80 >> (bit % 8))) != 0) {
                    return false;
                }
            }
            return true;
        }
    }

    private Addresses() {
    }

    static boolean isPublic(InetAddress address) {
        return isPublic(address.getAddress());
    }

    private static boolean isPublic(byte[] address) {
        if (address.length == 4) {
            return NOT_PUBLIC_V4.stream().noneMatch(block -> block.holds(address));
        }
        // These two carry an IPv4 address, and lead to it.
        if (NAT64.holds(address)) {
            return isPublic(Arrays.copyOfRange(address, 12, 16));
        }
        if (SIX_TO_FOUR.holds(address)) {
            return isPublic(Arrays.copyOfRange(address, 2, 6));
        }
        return GLOBAL_UNICAST.holds(address) && !TEREDO.holds(address);
    }
}
