package org.irpft.core.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Detects whether the Vector API is present and fast. The API is far slower than plain loops
 * without the C2 compiler, fused multiply-add, or registers of at least 256 bits.
 */
final class VectorSupport {
    static final boolean USABLE =
            present("jdk.incubator.vector") && present("jdk.management") && compiles() && VectorArithmetic.lanes() >= 4;

    private VectorSupport() {}

    private static boolean present(String module) {
        return ModuleLayer.boot().findModule(module).isPresent();
    }

    private static boolean compiles() {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm != null
                    && vm.getVMOption("UseFMA").getValue().equals("true")
                    && vm.getVMOption("UseCompiler").getValue().equals("true")
                    && vm.getVMOption("TieredStopAtLevel").getValue().equals("4");
        } catch (IllegalArgumentException notHotSpot) {
            return false;
        }
    }
}
