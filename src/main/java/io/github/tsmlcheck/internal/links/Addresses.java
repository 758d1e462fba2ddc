package io.github.tsmlcheck.internal.links;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    private static final String V4 = "[0-9]{1,3}(?:\\.[0-9]{1,3}){3}";
    private static final Pattern BLOCK_V4 = Pattern.compile("(" + V4 + ")/([12]?[0-9]|3[0-2])");
    private static final Pattern NOT_PUBLIC_NAME =
            Pattern.compile("(?i).*\\.(localhost|localdomain|local|internal|intranet|lan|corp|home|arpa)\\.?");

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

    /** Whether a name that this machine cannot look up may belong to the Internet, and not to a proxy's own network. */
    static boolean looksPublic(String host) {
        return host.matches("(?i).+\\.[a-z][a-z0-9-]*\\.?") && !NOT_PUBLIC_NAME.matcher(host).matches();
    }

    /** Whether a host is an IPv4 address in a block that is written as 10.0.0.0/8. */
    static boolean isInBlock(String host, String block) {
        Matcher written = BLOCK_V4.matcher(block);
        return host.matches(V4) && written.matches() && new Block(HexFormat.of().formatHex(octets(written.group(1))),
                Integer.parseInt(written.group(2))).holds(octets(host));
    }

    private static byte[] octets(String address) {
        String[] numbers = address.split("\\.", -1);
        byte[] octets = new byte[numbers.length];
        for (int i = 0; i < octets.length; i++) {
            octets[i] = (byte) Integer.parseInt(numbers[i]);
        }
        return octets;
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
