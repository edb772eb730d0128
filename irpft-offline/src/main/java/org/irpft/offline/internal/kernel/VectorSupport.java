package org.irpft.offline.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Finds out whether the Vector API is present and fast. Without the C2 compiler or fused multiply-add it is far slower than plain loops. */
final class VectorSupport {
    private VectorSupport() {}

    static boolean isUsable() {
        return isPresent("jdk.incubator.vector")
                && isPresent("jdk.management")
                && isCompiled()
                && VectorKernel.lanes() >= 4;
    }

    private static boolean isPresent(String module) {
        return ModuleLayer.boot().findModule(module).isPresent();
    }

    private static boolean isCompiled() {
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
